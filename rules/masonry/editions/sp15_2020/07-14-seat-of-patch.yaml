kind: bearing
include:
  - group: hollow_seats
    with: {beam_seat: scheme == beam_row, seat_length: l_c}
