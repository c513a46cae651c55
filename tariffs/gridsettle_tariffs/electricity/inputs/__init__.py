"""What a month is settled from: the network, its series and received reports."""
