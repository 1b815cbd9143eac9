"""Problems on a projector."""
