"""The bookings that would have cost least."""
