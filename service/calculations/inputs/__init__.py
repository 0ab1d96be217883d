"""The input groups, resolved against the catalogues into what the physics takes."""
