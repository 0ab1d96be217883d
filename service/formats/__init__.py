"""Bytes to requests and back: JSON, queries, tables and EPANET files. No Flask."""
