"""Keys, the audit trail, erasure, metrics and retention."""
