kind: beam_support
include:
  - group: hollow_seats
    with: {beam_seat: "true", seat_length: a_1}
