"""Where graphs come from and go to: readers, writers, generators and samples."""
