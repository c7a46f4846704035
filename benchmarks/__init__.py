"""Benchmarks and research baselines. Run each as `python -m benchmarks.NAME`."""
