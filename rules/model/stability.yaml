rules:
- id: model.unstable
  title: The frame can be analysed
  clause: ""
  source: text
  severity: warning
  for: member
  require: member.is_stable
  group: [building.instability]
  message: "{count} {count|member keeps|members keep} the building from being analysed: {building.instability}."
  why: A loose part or a mechanism has no period or drift, so the rules that need them cannot be judged.
  remedy: >-
    Draw what holds {count|it|them} up and braces {count|it|them}, close the gaps to {count|its|their} supports,
    or correct roles and sizes in the project file.
  examples:
    given: {building.instability: columns have no way to the ground}
    pass: {member.is_stable: true}
    fail: {member.is_stable: false}
