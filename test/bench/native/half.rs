mod host;

use half::{f16, slice::HalfFloatSliceExt};
use host::Loop::{Pack, Unpack};

// SAFETY: any two bytes are a half. A slice that is not aligned comes out short, and the crate then panics.
fn pack(values: &[f32], bytes: &mut [u8]) {
    unsafe { bytes.align_to_mut::<f16>() }.1.convert_from_f32_slice(values);
}

fn unpack(bytes: &[u8], values: &mut [f32]) {
    unsafe { bytes.align_to::<f16>() }.1.convert_to_f32_slice(values);
}

fn main() {
    host::serve(|name| (if name.starts_with("pack") { Pack(pack) } else { Unpack(unpack) }, 4, 8));
}
