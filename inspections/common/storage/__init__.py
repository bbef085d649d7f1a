"""Where the bytes of files are kept: on disk, or on S3-compatible storage."""
