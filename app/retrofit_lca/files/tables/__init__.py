"""Tables as people save them, which the readers of bills, EPDs and loads share."""
