//! The main loop of a peer in Rust. It speaks as host.h does.
use std::{fs, io, time::Instant};

/// A loop's input and output are each either floats or bytes.
pub enum Loop {
    Pack(fn(&[f32], &mut [u8])),
    Unpack(fn(&[u8], &mut [f32])),
}

/// `loops` gives the loop of a name, and the values and the bytes of one of its texels.
pub fn serve(loops: fn(&str) -> (Loop, usize, usize)) {
    let path = std::env::args().nth(1).unwrap();
    let (mut from_bytes, mut from_values) = (Vec::new(), Vec::new());
    let (mut to_bytes, mut to_values) = (Vec::new(), Vec::<f32>::new());
    let mut has_packed = false;
    for line in io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        let [number, times] = [words[1], words[2]].map(|each| each.parse::<usize>().unwrap());
        let start = Instant::now();
        match words[0] {
            "load" => {
                from_bytes = fs::read(&path).unwrap();
                let floats = from_bytes.chunks_exact(4).map(|each| each.try_into().unwrap());
                from_values = floats.map(f32::from_le_bytes).collect();
                (to_bytes, to_values) = (vec![1; number], vec![1.0; number / 4]);
            }
            "save" if has_packed => fs::write(&path, &to_bytes).unwrap(),
            "save" => {
                let bytes: Vec<u8> = to_values.iter().flat_map(|each| each.to_le_bytes()).collect();
                fs::write(&path, bytes).unwrap();
            }
            name => {
                let (action, values, bytes) = loops(name);
                let (values, bytes) = (..number * values, ..number * bytes);
                has_packed = matches!(action, Loop::Pack(_));
                for _ in 0..times {
                    match action {
                        Loop::Pack(pack) => pack(&from_values[values], &mut to_bytes[bytes]),
                        Loop::Unpack(unpack) => unpack(&from_bytes[bytes], &mut to_values[values]),
                    }
                }
            }
        }
        println!("{}", start.elapsed().as_secs_f64() * 1000.0);
    }
}
