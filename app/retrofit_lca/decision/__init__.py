"""Search, goal programme, optimum thickness and uncertainty."""
