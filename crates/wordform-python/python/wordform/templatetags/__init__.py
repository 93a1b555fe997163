"""The Django tag library."""
