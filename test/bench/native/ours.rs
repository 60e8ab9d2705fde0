mod host;
#[path = "../../../generated/rust/mod.rs"]
mod texels;

use host::Loop::{Pack, Unpack};
use texels::*;

fn main() {
    host::serve(|name| match name {
        "pack:rgba8unorm" => (Pack(pack_r8g8b8a8_unorm_array), 4, 4),
        "unpack:rgba8unorm" => (Unpack(unpack_r8g8b8a8_unorm_array), 4, 4),
        "pack:rgb10a2unorm" => (Pack(pack_r10g10b10a2_unorm_array), 4, 4),
        "unpack:rgb10a2unorm" => (Unpack(unpack_r10g10b10a2_unorm_array), 4, 4),
        "pack:rgba16float" => (Pack(pack_r16g16b16a16_float_array), 4, 8),
        "unpack:rgba16float" => (Unpack(unpack_r16g16b16a16_float_array), 4, 8),
        "pack:rg11b10ufloat" => (Pack(pack_r11g11b10_float_array), 3, 4),
        "unpack:rg11b10ufloat" => (Unpack(unpack_r11g11b10_float_array), 3, 4),
        "pack:rgb9e5ufloat" => (Pack(pack_r9g9b9e5_sharedexp_array), 3, 4),
        "unpack:rgb9e5ufloat" => (Unpack(unpack_r9g9b9e5_sharedexp_array), 3, 4),
        "pack:rgba8unorm-srgb" => (Pack(pack_r8g8b8a8_unorm_srgb_array), 4, 4),
        "unpack:rgba8unorm-srgb" => (Unpack(unpack_r8g8b8a8_unorm_srgb_array), 4, 4),
        "pack:nearest-even" => (Pack(pack_r16g16b16a16_float_nearest_even_array), 4, 8),
        _ => panic!("there is no loop {name}"),
    });
}
