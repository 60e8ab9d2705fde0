mod host;
#[path = "../../../generated/examples/rust/mod.rs"]
mod records;

use host::Loop::{Pack, Unpack};
use records::*;
use std::sync::Mutex;

/// The host has only floats and bytes. So the records stay here, and packing takes those last unpacked.
macro_rules! loops {
    ($name:expr, $Type:ident, $pack:ident, $unpack:ident, $bytes:ident) => {{
        static VALUES: Mutex<Vec<$Type>> = Mutex::new(Vec::new());
        let pack = Pack(|_, bytes| $pack(&VALUES.lock().unwrap(), bytes));
        let unpack = Unpack(|bytes, _| {
            let mut values = VALUES.lock().unwrap();
            values.resize(bytes.len() / $bytes, $Type::default());
            $unpack(bytes, &mut values);
        });
        (if $name.starts_with("pack") { pack } else { unpack }, 0, $bytes)
    }};
}

fn main() {
    host::serve(|name| match name.split_once(':').unwrap().1 {
        "GBuffer" => loops!(name, GBuffer, pack_g_buffer_array, unpack_g_buffer_array, G_BUFFER_BYTES),
        "Reservoir" => loops!(name, Reservoir, pack_reservoir_array, unpack_reservoir_array, RESERVOIR_BYTES),
        "StaticVertex" => loops!(name, StaticVertex, pack_static_vertex_array, unpack_static_vertex_array, STATIC_VERTEX_BYTES),
        "DenoiserInput" => loops!(name, DenoiserInput, pack_denoiser_input_array, unpack_denoiser_input_array, DENOISER_INPUT_BYTES),
        "Splat" => loops!(name, Splat, pack_splat_array, unpack_splat_array, SPLAT_BYTES),
        "Harmonics" => loops!(name, Harmonics, pack_harmonics_array, unpack_harmonics_array, HARMONICS_BYTES),
        "AnimationKey" => loops!(name, AnimationKey, pack_animation_key_array, unpack_animation_key_array, ANIMATION_KEY_BYTES),
        _ => panic!("there is no loop {name}"),
    });
}
