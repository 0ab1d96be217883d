"""The steps of `explain`, in SI. Each shows a value that the calculation produced."""
