"""Benchmarks and slow end-to-end checks of Weft on packaged designs."""
