# A part number, a serial number and a code, with the marker of samples/cellwright.e10-marker.cfg.
format: 1
variables:
  PART: {pattern: "[A-Z0-9-]{1,20}"}
  SERIAL: {counter: tags, digits: 6}
unique: [PART, SERIAL]
steps:
  - wait: {input: part_present, is: on, timeout: 30s}
  - set: {clamp: on}
  - mark:
      head: marker
      layout:
        - {text: "${PART} ${SERIAL}", at: [10, 20], height: 3}
        - {datamatrix: "${PART}:${SERIAL}", at: [10, 5], size: 10}
  - set: {clamp: off}
  - wait: {input: part_present, is: off, timeout: 60s}   # or the next row would mark this part again
finally:
  - set: {clamp: off}
