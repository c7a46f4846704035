"""The documents that clients send and receive, validated once on construction."""
