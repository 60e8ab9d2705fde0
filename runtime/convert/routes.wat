;; The steps that take `convert` straight from one format's codes to another's. Each takes a multiple
;; of 16 items, and reads its settings from the address that it is given.
(module
  (import "env" "memory" (memory 0))

  ;; Raises the lowest 8-bit SNORM code, a second -1, to the first. Settings: the size of an item.
  (func (export "tidySnorm8") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (v128.store (local.get $to) (i8x16.max_s (v128.load (local.get $from)) (i8x16.splat (i32.const -127))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; The same for 16 bits.
  (func (export "tidySnorm16") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (v128.store (local.get $to) (i16x8.max_s (v128.load (local.get $from)) (i16x8.splat (i32.const -32767))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; Gives each half that is a NaN the bits that packing would.
  (func (export "tidyFloat16") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32) (local $x v128) (local $nan v128) (local $magnitude v128) (local $infinity v128)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (local.set $nan (i16x8.splat (i32.const 0x7e00)))
    (local.set $magnitude (i16x8.splat (i32.const 0x7fff)))
    (local.set $infinity (i16x8.splat (i32.const 0x7c00)))
    (loop $next
      (local.set $x (v128.load (local.get $from)))
      (v128.store (local.get $to)
        (v128.bitselect (local.get $nan) (local.get $x)
          (i16x8.gt_s (v128.and (local.get $x) (local.get $magnitude)) (local.get $infinity))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; From 16 bits to four bytes, each the high byte of ((item >> shift) & mask) * factor + term.
  ;; Settings: those four words for each byte.
  (func (export "widen") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32) (local $x v128) (local $low v128) (local $high v128)
    (local $shift0 i32) (local $mask0 v128) (local $factor0 v128) (local $term0 v128)
    (local $shift1 i32) (local $mask1 v128) (local $factor1 v128) (local $term1 v128)
    (local $shift2 i32) (local $mask2 v128) (local $factor2 v128) (local $term2 v128)
    (local $shift3 i32) (local $mask3 v128) (local $factor3 v128) (local $term3 v128)
    (local.set $shift0 (i32.load offset=0 (local.get $settings)))
    (local.set $mask0 (v128.load16_splat offset=4 (local.get $settings)))
    (local.set $factor0 (v128.load16_splat offset=8 (local.get $settings)))
    (local.set $term0 (v128.load16_splat offset=12 (local.get $settings)))
    (local.set $shift1 (i32.load offset=16 (local.get $settings)))
    (local.set $mask1 (v128.load16_splat offset=20 (local.get $settings)))
    (local.set $factor1 (v128.load16_splat offset=24 (local.get $settings)))
    (local.set $term1 (v128.load16_splat offset=28 (local.get $settings)))
    (local.set $shift2 (i32.load offset=32 (local.get $settings)))
    (local.set $mask2 (v128.load16_splat offset=36 (local.get $settings)))
    (local.set $factor2 (v128.load16_splat offset=40 (local.get $settings)))
    (local.set $term2 (v128.load16_splat offset=44 (local.get $settings)))
    (local.set $shift3 (i32.load offset=48 (local.get $settings)))
    (local.set $mask3 (v128.load16_splat offset=52 (local.get $settings)))
    (local.set $factor3 (v128.load16_splat offset=56 (local.get $settings)))
    (local.set $term3 (v128.load16_splat offset=60 (local.get $settings)))
    (local.set $end (i32.add (local.get $to) (i32.shl (local.get $count) (i32.const 2))))
    (loop $next
      (local.set $x (v128.load (local.get $from)))
      (local.set $low
        (v128.or
          (i16x8.shr_u (i16x8.add (local.get $term0) (i16x8.mul (local.get $factor0)
            (v128.and (local.get $mask0) (i16x8.shr_u (local.get $x) (local.get $shift0))))) (i32.const 8))
          (v128.and (i16x8.add (local.get $term1) (i16x8.mul (local.get $factor1)
            (v128.and (local.get $mask1) (i16x8.shr_u (local.get $x) (local.get $shift1))))) (i16x8.splat (i32.const 0xff00)))))
      (local.set $high
        (v128.or
          (i16x8.shr_u (i16x8.add (local.get $term2) (i16x8.mul (local.get $factor2)
            (v128.and (local.get $mask2) (i16x8.shr_u (local.get $x) (local.get $shift2))))) (i32.const 8))
          (v128.and (i16x8.add (local.get $term3) (i16x8.mul (local.get $factor3)
            (v128.and (local.get $mask3) (i16x8.shr_u (local.get $x) (local.get $shift3))))) (i16x8.splat (i32.const 0xff00)))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23 (local.get $low) (local.get $high)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 9 24 25 10 11 26 27 12 13 28 29 14 15 30 31 (local.get $low) (local.get $high)))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end)))))

  ;; These four replace each code of 8 or 16 bits by its entry in a table. Every fourth code has the
  ;; second table, and the others the first. Settings: the size of an item that is written.
  (func (export "lookUp8To8") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (i32.store8 offset=0 (local.get $to)
        (i32.load8_u (i32.load8_u offset=0 (local.get $from))))
      (i32.store8 offset=1 (local.get $to)
        (i32.load8_u (i32.load8_u offset=1 (local.get $from))))
      (i32.store8 offset=2 (local.get $to)
        (i32.load8_u (i32.load8_u offset=2 (local.get $from))))
      (i32.store8 offset=3 (local.get $to)
        (i32.load8_u offset=0x20000 (i32.load8_u offset=3 (local.get $from))))
      (local.set $from (i32.add (local.get $from) (i32.const 4)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 4))) (local.get $end)))))

  (func (export "lookUp8To16") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (i32.store16 offset=0 (local.get $to)
        (i32.load16_u (i32.shl (i32.load8_u offset=0 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=2 (local.get $to)
        (i32.load16_u (i32.shl (i32.load8_u offset=1 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=4 (local.get $to)
        (i32.load16_u (i32.shl (i32.load8_u offset=2 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=6 (local.get $to)
        (i32.load16_u offset=0x20000 (i32.shl (i32.load8_u offset=3 (local.get $from)) (i32.const 1))))
      (local.set $from (i32.add (local.get $from) (i32.const 4)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end)))))

  (func (export "lookUp16To8") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (i32.store8 offset=0 (local.get $to)
        (i32.load8_u (i32.load16_u offset=0 (local.get $from))))
      (i32.store8 offset=1 (local.get $to)
        (i32.load8_u (i32.load16_u offset=2 (local.get $from))))
      (i32.store8 offset=2 (local.get $to)
        (i32.load8_u (i32.load16_u offset=4 (local.get $from))))
      (i32.store8 offset=3 (local.get $to)
        (i32.load8_u offset=0x20000 (i32.load16_u offset=6 (local.get $from))))
      (local.set $from (i32.add (local.get $from) (i32.const 8)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 4))) (local.get $end)))))

  (func (export "lookUp16To16") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load (local.get $settings)))))
    (loop $next
      (i32.store16 offset=0 (local.get $to)
        (i32.load16_u (i32.shl (i32.load16_u offset=0 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=2 (local.get $to)
        (i32.load16_u (i32.shl (i32.load16_u offset=2 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=4 (local.get $to)
        (i32.load16_u (i32.shl (i32.load16_u offset=4 (local.get $from)) (i32.const 1))))
      (i32.store16 offset=6 (local.get $to)
        (i32.load16_u offset=0x20000 (i32.shl (i32.load16_u offset=6 (local.get $from)) (i32.const 1))))
      (local.set $from (i32.add (local.get $from) (i32.const 8)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end)))))

  ;; The swap-chain curves, on floats. Settings: a vector that marks the lanes to change, the size of
  ;; an item, and the codes from 0 to 1 as a float. curve-steps.ts builds the tables.
  (func (export "decodeCurve") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32) (local $lanes v128) (local $scale v128) (local $x v128) (local $at v128) (local $found v128)
    (local.set $lanes (v128.load (local.get $settings)))
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load offset=16 (local.get $settings)))))
    (local.set $scale (v128.load32_splat offset=20 (local.get $settings)))
    (loop $next
      (local.set $x (v128.load (local.get $from)))
      ;; Adding 2^23 leaves the nearest whole number in the low bits.
      (local.set $at (f32x4.add (f32x4.mul (f32x4.abs (local.get $x)) (local.get $scale)) (f32x4.splat (f32.const 0x1p23))))
      (local.set $at (i32x4.shl (v128.and (local.get $at) (i32x4.splat (i32.const 0xffff))) (i32.const 2)))
      (local.set $found (v128.load32_zero offset=0xa2000 (i32x4.extract_lane 0 (local.get $at))))
      (local.set $found (v128.load32_lane offset=0xa2000 1 (i32x4.extract_lane 1 (local.get $at)) (local.get $found)))
      (local.set $found (v128.load32_lane offset=0xa2000 2 (i32x4.extract_lane 2 (local.get $at)) (local.get $found)))
      (local.set $found (v128.load32_lane offset=0xa2000 3 (i32x4.extract_lane 3 (local.get $at)) (local.get $found)))
      (v128.store (local.get $to)
        (v128.bitselect (local.get $found) (local.get $x) (v128.and (local.get $lanes) (i32x4.splat (i32.const 0x7fffffff)))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  (func (export "encodeCurve") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $end i32) (local $lanes v128) (local $step v128) (local $x v128) (local $at v128) (local $found v128)
    (local $size v128) (local $key v128) (local $lowest v128) (local $highest v128) (local $low v128)
    (local.set $lanes (v128.and (v128.load (local.get $settings)) (i32x4.splat (i32.const 0x7fffffff))))
    (local.set $end (i32.add (local.get $to) (i32.mul (local.get $count) (i32.load offset=16 (local.get $settings)))))
    (local.set $step (f32x4.div (f32x4.splat (f32.const 1)) (v128.load32_splat offset=20 (local.get $settings))))
    (local.set $lowest (f32x4.splat (f32.const 0x1p-15)))
    (local.set $highest (f32x4.splat (f32.const 0x1.fffffep0)))
    (local.set $low (i32x4.splat (i32.const 0x3fff)))
    (loop $next
      (local.set $x (v128.load (local.get $from)))
      (local.set $size (v128.and (local.get $x) (local.get $lanes)))
      (local.set $key (i32x4.sub (i32x4.min_s (i32x4.max_s (local.get $size) (local.get $lowest)) (local.get $highest)) (local.get $lowest)))
      (local.set $at (i32x4.shl (i32x4.shr_u (local.get $key) (i32.const 14)) (i32.const 2)))
      (local.set $found (v128.load32_zero offset=0xa2000 (i32x4.extract_lane 0 (local.get $at))))
      (local.set $found (v128.load32_lane offset=0xa2000 1 (i32x4.extract_lane 1 (local.get $at)) (local.get $found)))
      (local.set $found (v128.load32_lane offset=0xa2000 2 (i32x4.extract_lane 2 (local.get $at)) (local.get $found)))
      (local.set $found (v128.load32_lane offset=0xa2000 3 (i32x4.extract_lane 3 (local.get $at)) (local.get $found)))
      (local.set $found (i32x4.shr_u (i32x4.add (local.get $found) (v128.and (local.get $key) (local.get $low))) (i32.const 14)))
      ;; The sign stays, and so does a NaN.
      (v128.store (local.get $to)
        (v128.bitselect (f32x4.mul (f32x4.convert_i32x4_s (local.get $found)) (local.get $step)) (local.get $x)
          (v128.and (local.get $lanes) (f32x4.eq (local.get $x) (local.get $x)))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))
)
