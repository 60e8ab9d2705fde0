# yaml-language-server: $schema=../schema.json
version: 2
formats:
  - name: R24G24_FIXED
    description: A screen position in 16.8 fixed point, as Direct3D's rasteriser snaps it.
    channels:
      - { name: r, bits: 24, type: fixed, fractionBits: 8 }
      - { name: g, bits: 24, type: fixed, fractionBits: 8 }

  - name: R21G21B21_UNORM
    description: A position inside a bounding box, with one bit to spare.
    channels:
      - { name: r, bits: 21, type: unorm }
      - { name: g, bits: 21, type: unorm }
      - { name: b, bits: 21, type: unorm }
      - { bits: 1, type: unused }

  - name: OCT_NORMAL
    description: An octahedral normal in r and g, and a material index in b.
    channels:
      - { name: r, bits: 12, type: snorm }
      - { name: g, bits: 12, type: snorm }
      - { name: b, bits: 8, type: uint }
    variants: [{ rounding: toward-zero }]
