"""HTTP: routes, problems, the spec and the metrics."""
