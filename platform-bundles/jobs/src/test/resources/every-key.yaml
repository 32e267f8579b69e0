# Uses every key that a recipe can have.
format: 1
variables:
  PART: {pattern: "[A-Z0-9-]+", default: AB-1}
  SN: {counter: plates, digits: 4, start: 10, step: 2, end: 9000, alphabet: 0123456789ABCDEF, restart: yearly}
  DAY: {date: YYMMDD}
  SHIFT: {shift: {früh: "06:00", spät: "14:00"}}
  GTIN: {text: "0950600013435", check: gs1}
  CODE: {gs1: {01: "${GTIN}", 11: "${DAY}", 21: "${SN}"}}
  UID: {uid: {17V: 0CVA5, 1P: "${PART}", S: "${SN}"}, format: 06}
unique: [PART, SN]
steps:
  - home: [x, y]
  - wait: {input: part_present, is: on, timeout: 30s}
  - parallel:
      - move: {x: 12.5, y: 40}
      - - set: {clamp: on}
        - dwell: 200ms
  - mark: {head: marker, file: PLATE, variables: {SN: "${SN}"}, expand: true}
  - mark:
      head: marker
      options: {speed: 5}
      layout:
        - {text: "${DAY} ${SHIFT}", at: [10, 12], height: 5, width: 4, angle: 0}
        - {datamatrix: "${CODE}", at: [40, 10], size: 10}
        - {datamatrix: "${UID}", at: [60, 10], size: 10}
        - {logo: SIC, at: [10, 30], width: 10, height: 5}
        - pause: [0, 0]
        - movez: 20
        - rotation: 90
        - {autosense: [5, 5], travel: [1, 9], standoff: 2}
        - special: kind
  - verify: {reader: scanner, expect: "]d2${CODE}", timeout: 2s}
finally:
  - pulse: {output: clamp, for: 200ms}
