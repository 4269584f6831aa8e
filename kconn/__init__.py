"""kconn."""
