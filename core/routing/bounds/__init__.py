"""Lower bounds and exact solving. They may read limits, and leave out any rule that only makes a plan worse."""
