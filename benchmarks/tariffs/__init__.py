"""Cost-aware control against the papers that it comes from. Run each as `python -m benchmarks.tariffs.NAME`."""
