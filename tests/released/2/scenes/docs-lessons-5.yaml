layers:
  - {type: lsystem, system: snowflake, depth: 1, size: 1.2, position: [0, 0.3], cursor: &cursor {0s: 0, 9s: 1}}
  - {type: symbols, system: snowflake, depth: 1, position: [0, -0.7], cursor: *cursor}
