openapi: 3.1.0
info:
  title: Cellwright
  version: "1"
  description: Runs a marking cell. x-role is the least role that an operation needs. Answers may gain fields.
security: [{basic: []}]
paths:
  /health:
    get:
      summary: Whether the platform is up; 503 if one of its services is missing
      x-role: none
      security: []
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /metrics:
    get:
      summary: Metrics for Prometheus
      x-role: viewer
      responses:
        "200": {description: OK, content: {text/plain: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/openapi.json:
    get:
      summary: This document
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/session:
    post:
      summary: Signs the page in, and sets its cookie
      x-role: none
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SignIn"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Who is asking
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Signs the page out
      x-role: viewer
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/events:
    get:
      summary: Server-sent events. devices, axes, io, heads, cells, jobs and unresolved each carry the whole list, at first and then on a change. record carries a Record, and heartbeat comes every second.
      x-role: viewer
      responses:
        "200": {description: OK, content: {text/event-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/operations/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: How a long operation stands
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Operation"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/stop:
    post:
      summary: Stops every cell and device; nothing starts until a reset
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reset:
    post:
      summary: Lets every stopped cell take work again
      x-role: operator
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices:
    get:
      summary: The devices
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Device"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: One device
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Device"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/stop:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Halts everything on a controller
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/parameters:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: Its parameters, without their values
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Parameter"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/parameters/{parameter}:
    parameters: [{$ref: "#/components/parameters/name"}, {$ref: "#/components/parameters/parameter"}]
    get:
      summary: Reads a parameter from the controller
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Parameter"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Writes a parameter
      x-role: admin
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ParameterValue"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/actions:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: Its actions
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Action"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/actions/{action}:
    parameters: [{$ref: "#/components/parameters/name"}, {$ref: "#/components/parameters/action"}]
    post:
      summary: Runs an action
      x-role: admin
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Arguments"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/devices/{name}/trace:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: Its recent traffic, oldest first
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/after"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/TraceEntry"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes:
    get:
      summary: The axes
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Axis"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: One axis
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Axis"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/move:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Moves an axis to a position, or by a distance
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Move"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/moves:
    post:
      summary: Moves several axes, which start together
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Moves"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/home:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Runs to the reference
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/stop:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Stops an axis
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/position:
    parameters: [{$ref: "#/components/parameters/name"}]
    put:
      summary: Declares where an axis stands
      x-role: admin
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Position"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/jogs/{id}:
    parameters: [{$ref: "#/components/parameters/name"}, {$ref: "#/components/parameters/id"}]
    put:
      summary: Starts a jog, under an id that the client makes up. It stops unless it is renewed every 750 ms. An id works once.
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Jog"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Ends a jog, also one whose start is still on its way
      x-role: viewer
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/axes/{name}/jogs/{id}/renew:
    parameters: [{$ref: "#/components/parameters/name"}, {$ref: "#/components/parameters/id"}]
    post:
      summary: Keeps a jog going; 409 once it has ended
      x-role: operator
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/io:
    get:
      summary: The input and output lines
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Line"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/io/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: One line
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Line"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Sets an output
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Level"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/io/{name}/pulse:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Switches an output on, and off again
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Pulse"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads:
    get:
      summary: The marking heads
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Head"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: One head
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Head"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/files:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: The files that a head stores
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/StoredFile"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/mark:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Marks once, outside any job and so unrecorded by the journal
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Mark"}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/resume:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Lets a paused mark go on
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/home:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Sends a head to its origin
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/reset:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Clears a head's error
      x-role: operator
      parameters: [{$ref: "#/components/parameters/wait"}, {$ref: "#/components/parameters/key"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/heads/{name}/stop:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Withholds or aborts a mark
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cells:
    get:
      summary: The cells
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Cell"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cells/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: One cell
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Cell"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cells/{name}/stop:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Stops a cell until its reset
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/wait"}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cells/{name}/reset:
    parameters: [{$ref: "#/components/parameters/name"}]
    post:
      summary: Lets a stopped cell take work again
      x-role: operator
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/recipes:
    get:
      summary: The recipes
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/RecipeName"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/recipes/{name}:
    parameters: [{$ref: "#/components/parameters/name"}]
    get:
      summary: A recipe's variables
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Recipe"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/uploads:
    post:
      summary: Takes a CSV or XLSX file of up to 16 MiB as the body, and keeps it for an hour
      x-role: operator
      parameters: [{$ref: "#/components/parameters/fileName"}]
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Upload"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/check:
    post:
      summary: Checks a job; what is wrong with it is part of the answer
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/offline"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/JobRequest"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Check"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/preview:
    post:
      summary: Draws one part to scale
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/row"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/JobRequest"}}}}
      responses:
        "200": {description: OK, content: {image/svg+xml: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs:
    get:
      summary: The newest 20 jobs, and all that can go on; oldest first
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Job"}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Checks and starts a job; Location is the job
      x-role: operator
      parameters: [{$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/JobRequest"}}}}
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: One job
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/{id}/pause:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Ends a job after the part in hand, to be resumed
      x-role: operator
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/{id}/resume:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Goes on with a job; take out any marked part first
      x-role: operator
      parameters: [{$ref: "#/components/parameters/key"}]
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/{id}/abort:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Gives a job up, after the part in hand
      x-role: operator
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/jobs/{id}/stop:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Stops a job's devices now
      x-role: viewer
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/journal:
    get:
      summary: Parts, newest first. A Link header names the next page.
      x-role: viewer
      parameters:
        - $ref: "#/components/parameters/outcome"
        - $ref: "#/components/parameters/job"
        - $ref: "#/components/parameters/value"
        - $ref: "#/components/parameters/variable"
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Part"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/journal/export:
    get:
      summary: All parts that match, as CSV for a spreadsheet
      x-role: viewer
      parameters:
        - $ref: "#/components/parameters/outcome"
        - $ref: "#/components/parameters/job"
        - $ref: "#/components/parameters/value"
        - $ref: "#/components/parameters/variable"
        - $ref: "#/components/parameters/semicolon"
      responses:
        "200": {description: OK, content: {text/csv: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/journal/unresolved:
    get:
      summary: This station's unknown parts
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Part"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/journal/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: One part
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/journal/{id}/resolve:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Records what a person has found a part to be
      x-role: operator
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/counters:
    get:
      summary: The counters
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Counter"}}}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
  parameters:
    name: {name: name, in: path, required: true, schema: {type: string}}
    id: {name: id, in: path, required: true, schema: {type: string}}
    parameter: {name: parameter, in: path, required: true, schema: {type: string}}
    action: {name: action, in: path, required: true, schema: {type: string}}
    key: {name: Idempotency-Key, in: header, description: A repeat with the same key starts nothing, schema: {type: string, minLength: 1, maxLength: 200}}
    wait: {name: wait, in: query, description: Seconds to wait for the operation's end before answering, schema: {type: integer, minimum: 0, maximum: 60}}
    after: {name: after, in: query, description: Only entries later than this time, schema: {type: string, format: date-time}}
    fileName: {name: name, in: query, description: The file's name in messages, schema: {type: string}}
    offline: {name: offline, in: query, description: Leave out whether the cell could start now, schema: {type: boolean}}
    row: {name: row, in: query, schema: {type: integer, minimum: 1, default: 1}}
    outcome: {name: outcome, in: query, schema: {$ref: "#/components/schemas/Outcome"}}
    job: {name: job, in: query, schema: {type: string}}
    value: {name: value, in: query, description: The exact value of any variable, schema: {type: string}}
    variable: {name: variable, in: query, description: NAME=value; may be repeated, schema: {type: array, items: {type: string}}}
    before: {name: before, in: query, description: Only parts with a smaller id, schema: {type: integer, minimum: 1}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    semicolon: {name: semicolon, in: query, description: Separate by semicolons, schema: {type: boolean}}
  responses:
    Accepted:
      description: Begun, and perhaps over; only the state "done" means done. Location is the operation.
      content: {application/json: {schema: {$ref: "#/components/schemas/Operation"}}}
    Problem:
      description: Refused or failed
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Outcome: {enum: [marking, marked, failed, unknown, scrapped]}
    Texts: {type: object, additionalProperties: {type: string}}
    Problem:
      type: object
      required: [type, title, status, detail, reason, mayHaveActed]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        reason: {type: string, description: "Such as OUT_OF_RANGE, NOT_HOMED, BUSY or INTERLOCK"}
        mayHaveActed: {type: boolean, description: "False only if nothing moved, switched or was marked"}
    Health:
      type: object
      required: [status]
      properties:
        status: {enum: [up]}
    SignIn:
      type: object
      required: [name, password]
      additionalProperties: false
      properties:
        name: {type: string}
        password: {type: string}
    Session:
      type: object
      required: [name, role, station]
      properties:
        name: {type: string}
        role: {enum: [viewer, operator, admin]}
        station: {type: string}
    Operation:
      type: object
      required: [id, state, result, reason, message, mayHaveActed]
      properties:
        id: {type: string}
        state: {enum: [running, done, failed]}
        result: {type: [string, "null"], description: "What an action has to say"}
        reason: {type: [string, "null"]}
        message: {type: [string, "null"]}
        mayHaveActed: {type: [boolean, "null"]}
    Device:
      type: object
      required: [name, family, port, state, message, reason, since, identity]
      properties:
        name: {type: string}
        family: {type: string}
        port: {type: string}
        state: {enum: [CONNECTING, ONLINE, FAULT, OFFLINE, MISCONFIGURED]}
        message: {type: string}
        reason: {type: [string, "null"]}
        since: {type: string, format: date-time}
        identity: {$ref: "#/components/schemas/Texts"}
    ValueType:
      type: object
      required: [kind]
      properties:
        kind: {enum: [flag, whole, decimal, text, choice]}
        min: {type: number}
        max: {type: number}
        maxLength: {type: integer}
        options: {type: array, items: {type: string}}
    Parameter:
      type: object
      required: [name, unit, writable, description, needsForce, type]
      properties:
        name: {type: string}
        unit: {type: string}
        writable: {type: boolean}
        description: {type: string}
        needsForce: {type: boolean}
        type: {$ref: "#/components/schemas/ValueType"}
        value: {type: [string, number, boolean]}
    ParameterValue:
      type: object
      required: [value]
      additionalProperties: false
      properties:
        value: {type: [string, number, boolean]}
        force: {type: boolean}
    Argument:
      type: object
      required: [name, description, required, type]
      properties:
        name: {type: string}
        description: {type: string}
        required: {type: boolean}
        type: {$ref: "#/components/schemas/ValueType"}
    Action:
      type: object
      required: [name, description, acts, arguments]
      properties:
        name: {type: string}
        description: {type: string}
        acts: {type: boolean, description: "Whether it can move, mark or change anything"}
        arguments: {type: array, items: {$ref: "#/components/schemas/Argument"}}
    Arguments:
      type: object
      additionalProperties: false
      properties:
        arguments: {type: object, additionalProperties: {type: [string, number, boolean]}}
    TraceEntry:
      type: object
      required: [time, direction, hex, text]
      properties:
        time: {type: string, format: date-time}
        direction: {enum: [sent, received, opened, lost]}
        hex: {type: string}
        text: {type: string}
    Axis:
      type: object
      required: [name, device, position, unit, homed, moving, switches, min, max, speed, minSpeed, maxSpeed, requiresHome, capabilities]
      properties:
        name: {type: string}
        device: {type: string}
        position: {type: [number, "null"]}
        unit: {type: string}
        homed: {type: boolean}
        moving: {type: boolean}
        switches: {type: array, items: {type: string}}
        min: {type: number}
        max: {type: number}
        speed: {type: [number, "null"]}
        minSpeed: {type: [number, "null"]}
        maxSpeed: {type: [number, "null"]}
        requiresHome: {type: boolean}
        capabilities: {type: array, items: {type: string}, description: "Of home, stop, jog, retarget, speed, set-position, path, read-position"}
    Move:
      type: object
      additionalProperties: false
      properties:
        position: {type: number}
        distance: {type: number, description: "In place of position"}
        speed: {type: number}
    Moves:
      type: object
      required: [moves]
      additionalProperties: false
      properties:
        moves: {type: object, additionalProperties: {$ref: "#/components/schemas/Move"}, description: "By axis"}
    Position:
      type: object
      required: [position]
      additionalProperties: false
      properties:
        position: {type: number}
    Jog:
      type: object
      required: [velocity]
      additionalProperties: false
      properties:
        velocity: {type: number, description: "In units a second, with the sign of the direction"}
    Line:
      type: object
      required: [name, device, direction, number, value]
      properties:
        name: {type: string}
        device: {type: string}
        direction: {enum: [input, output]}
        number: {type: integer}
        value: {type: [boolean, "null"]}
    Level:
      type: object
      required: [value]
      additionalProperties: false
      properties:
        value: {type: boolean}
    Pulse:
      type: object
      required: [durationMs]
      additionalProperties: false
      properties:
        durationMs: {type: integer, minimum: 1, maximum: 3600000}
    Head:
      type: object
      required: [name, phase, capabilities]
      properties:
        name: {type: string}
        phase: {enum: [preparing, started, paused, last-dot, back-home, failed, null]}
        capabilities: {type: array, items: {type: string}}
    StoredFile:
      type: object
      required: [name, kind, size]
      properties:
        name: {type: string}
        kind: {enum: [marking, dot-logo, vector-logo]}
        size: {type: integer}
    LayoutItem:
      type: object
      required: [at]
      additionalProperties: false
      properties:
        text: {type: string, minLength: 1}
        datamatrix: {type: string, minLength: 1, description: "In place of text"}
        at: {type: array, items: {type: number}, minItems: 2, maxItems: 3, description: "In mm"}
        height: {type: number, description: "Of text"}
        width: {type: number, description: "Of a character"}
        size: {type: number, description: "Of a DataMatrix"}
        angle: {type: number}
        options: {$ref: "#/components/schemas/Texts"}
    Mark:
      type: object
      additionalProperties: false
      properties:
        file: {type: string, description: "A file in the controller"}
        variables: {$ref: "#/components/schemas/Texts"}
        layout: {type: array, items: {$ref: "#/components/schemas/LayoutItem"}, description: "In place of file"}
        dryRun: {type: boolean}
    Interlock:
      type: object
      required: [label, input, state, watched, message]
      properties:
        label: {type: string}
        input: {type: string}
        state: {enum: [CLOSED, OPEN, UNKNOWN, UNREAD]}
        watched: {type: boolean}
        message: {type: string}
    Cell:
      type: object
      required: [name, state, devices, interlocks, cause, since, message]
      properties:
        name: {type: string, description: "(no cell) for the devices that no cell names"}
        state: {enum: [READY, INTERLOCKED, STOPPED, MISCONFIGURED]}
        devices: {type: array, items: {type: string}}
        interlocks: {type: array, items: {$ref: "#/components/schemas/Interlock"}}
        cause: {type: [string, "null"]}
        since: {type: [string, "null"]}
        message: {type: string}
    RecipeName:
      type: object
      required: [name]
      properties:
        name: {type: string}
    Variable:
      type: object
      required: [name, source, pattern, default]
      properties:
        name: {type: string}
        source: {enum: [given, counter, computed]}
        pattern: {type: [string, "null"], description: "A Java regular expression"}
        default: {type: [string, "null"]}
    Recipe:
      type: object
      required: [name, variables]
      properties:
        name: {type: string}
        variables: {type: array, items: {$ref: "#/components/schemas/Variable"}}
    Upload:
      type: object
      required: [id, name, size]
      properties:
        id: {type: string}
        name: {type: string}
        size: {type: integer}
    JobRequest:
      type: object
      required: [recipe]
      additionalProperties: false
      properties:
        recipe: {type: string, description: "A name, never a path"}
        count: {type: integer, minimum: 1, maximum: 1000000}
        upload: {type: string, description: "The id of an upload, in place of count"}
        variables: {$ref: "#/components/schemas/Texts"}
        dryRun: {type: boolean}
    CheckError:
      type: object
      required: [place, reason, message]
      properties:
        place: {type: string, description: "Such as parts.csv line 3, or empty"}
        reason: {type: string}
        message: {type: string}
    Check:
      type: object
      required: [parts, errors]
      properties:
        parts: {type: integer, description: "0 if there are errors"}
        errors: {type: array, items: {$ref: "#/components/schemas/CheckError"}}
    Job:
      type: object
      required: [id, recipe, state, parts, done, marked, cycleMs, leftMs, message, started, user, dryRun, step]
      properties:
        id: {type: string}
        recipe: {type: string}
        state: {enum: [running, paused, stopped, interrupted, aborted, done]}
        parts: {type: integer}
        done: {type: integer, description: "Rows that are behind it"}
        marked: {type: integer}
        cycleMs: {type: [integer, "null"]}
        leftMs: {type: [integer, "null"]}
        message: {type: string}
        started: {type: string, format: date-time}
        user: {type: string}
        dryRun: {type: boolean}
        step: {type: string, description: "What it is doing, in row done + 1"}
    Reading:
      type: object
      required: [reader, expected, read, result]
      properties:
        reader: {type: string}
        expected: {type: string}
        read: {type: [string, "null"]}
        result: {type: string}
    Part:
      type: object
      required: [id, time, recipe, outcome, variables, error, station, user, job, row, recipeHash, heads, durationMs, resolvedBy, readings]
      properties:
        id: {type: integer}
        time: {type: string, format: date-time}
        recipe: {type: string}
        outcome: {$ref: "#/components/schemas/Outcome"}
        variables: {$ref: "#/components/schemas/Texts"}
        error: {type: [string, "null"]}
        station: {type: string}
        user: {type: string}
        job: {type: string}
        row: {type: integer}
        recipeHash: {type: string}
        heads: {type: array, items: {type: string}}
        durationMs: {type: [integer, "null"]}
        resolvedBy: {type: [string, "null"]}
        readings: {type: array, items: {$ref: "#/components/schemas/Reading"}}
    Record:
      type: object
      required: [id, kind, time, user, partKey, part]
      properties:
        id: {type: string}
        kind: {enum: [opened, closed, settled, failed, unasked, resolved]}
        time: {type: string, format: date-time}
        user: {type: string}
        partKey: {type: string}
        part: {$ref: "#/components/schemas/Part"}
    Decision:
      type: object
      required: [outcome]
      additionalProperties: false
      properties:
        outcome: {enum: [marked, scrapped, unmarked]}
    Counter:
      type: object
      required: [name, next, text, restart, period]
      properties:
        name: {type: string}
        next: {type: integer}
        text: {type: string}
        restart: {type: string}
        period: {type: string}
