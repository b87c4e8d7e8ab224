"""The tab that gathers news, and updates the plan with them."""
