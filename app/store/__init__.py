"""Tables, queries and the embedded server."""
