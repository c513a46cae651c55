"""What must be known of each kind of workbook before the library lays it out in memory."""
