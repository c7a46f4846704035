"""Outside file formats and protocols."""
