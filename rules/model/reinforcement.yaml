rules:
- id: model.unread-bars
  title: Every drawn bar can be read
  clause: ""
  source: text
  severity: warning
  for: bars
  require: bars.is_read
  group: [bars.problem]
  message: "{count} bar {count|element has|elements have} no centre line. The cause: {bars.problem}."
  why: The steel of a member cannot be judged while some of its bars are unknown.
  remedy: >-
    Export the bars as swept disks or extruded circles, not as faces, or give the reinforcement in a schedule.
  examples:
    given: {bars.problem: it is drawn as faces}
    pass: {bars.is_read: true}
    fail: {bars.is_read: false}

- id: model.unmatched-schedule-row
  title: Every row of the schedule is for a member
  clause: ""
  source: text
  severity: warning
  for: schedule_row
  require: schedule_row.is_matched
  message: "{count} {count|entry|entries} in the schedule {count|matches|match} no member of the model."
  why: Steel that reaches no member is not checked, and the member that it was meant for may be checked with other steel.
  remedy: Correct the mark, floor or size in the schedule or in the model. `ifccheck init` lists the model's marks.
  examples:
    pass: {schedule_row.is_matched: true}
    fail: {schedule_row.is_matched: false}
