# yaml-language-server: $schema=./bearingspec.schema.json
version: 1
title: Fan shaft

requirements:
  life: 20000 h                # or in revolutions: 900e6 rev
  bearing_reliability: 90 %    # or system_reliability, for all bearings together

lubrication:
  type: grease
  temperature: 60 °C

# x runs along the shaft. Every number has its unit; SI and US units mix freely.
shafts:
  fan:
    speed: 1450 rpm
    bearings:
      # One bearing locates the shaft and takes its thrust; the other floats.
      # `select: {type: deep_groove_ball, bore: 30 mm}` in place of `part` has one chosen.
      A: {at: 0 mm, part: 6206, thrust: both}
      B: {at: 250 mm, part: 6206}
    loads:
      belt: {at: -60 mm, force: {y: 900 N}}
      impeller: {at: 330 mm, force: {x: 200 N, y: -400 N}}
