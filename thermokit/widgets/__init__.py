"""Everything that a notebook shows with live controls."""
