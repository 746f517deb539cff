//! Objects without a virtual method, with one, and with one that only a descendant has.
#![forbid(unsafe_code)]

use pascal_rt::turbo::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Default)]
struct Point {
    x: i16,
    y: i16,
    color: u8,
    class: PixelClass,
}
record!(Point {
    x: i16,
    y: i16,
    color: u8,
    class: Link<PixelClass>,
});
record!(struct PointLayout for Point {
    x: i16,
    y: i16,
});

type Pixel = Point;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum PixelClass {
    #[default]
    Unset,
    Pixel,
}
ordinal!(PixelClass, [Unset, Pixel]);

#[derive(Clone, Copy, Default)]
struct Animal {
    legs: u8,
    class: AnimalClass,
    tricks: u16,
    span: f64,
}
record!(Animal {
    legs: u8,
    class: Link<AnimalClass>,
    tricks: u16,
    span: Real,
});

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum AnimalClass {
    #[default]
    Unset,
    Animal,
    Dog,
    Bird,
}
ordinal!(AnimalClass, [Unset, Animal, Dog, Bird]);
record!(struct AnimalLayout for Animal {
    legs: u8,
    class: Link<AnimalClass>,
});

type Dog = Animal;
record!(struct DogLayout for Animal {
    legs: u8,
    class: Link<AnimalClass>,
    tricks: u16,
});

type Bird = Animal;
record!(struct BirdLayout for Animal {
    legs: u8,
    class: Link<AnimalClass>,
    span: Real,
});

fn name(this: &Pixel) -> Str {
    match this.class {
        PixelClass::Pixel => pixel_name(this),
        _ => run_error(210),
    }
}

fn sound(this: &Animal) -> Str {
    match this.class {
        AnimalClass::Animal => animal_sound(this),
        AnimalClass::Dog => dog_sound(this),
        AnimalClass::Bird => bird_sound(this),
        _ => run_error(210),
    }
}

fn pixel_init(this: &mut Pixel) {
    this.x = 3;
    this.y = 4;
    this.color = 14;
}

fn pixel_name(_this: &Pixel) -> Str {
    Str::of("pixel")
}

fn animal_init(this: &mut Animal) {
    this.legs = 4;
}

fn animal_sound(_this: &Animal) -> Str {
    Str::of("...")
}

fn dog_sound(_this: &Dog) -> Str {
    Str::of("woof")
}

fn bird_sound(_this: &Bird) -> Str {
    Str::of("tweet")
}

fn hear(a: &Animal) {
    write!(output(), "{} {} ", sound(a), a.legs);
}

fn run() {
    let mut points: File<PointLayout> = File::default();
    points.assign("points");
    let mut pixels: File<Pixel> = File::default();
    pixels.assign("pixels");
    let mut animals: File<AnimalLayout> = File::default();
    animals.assign("animals");
    let mut dogs: File<DogLayout> = File::default();
    dogs.assign("dogs");
    let mut birds: File<BirdLayout> = File::default();
    birds.assign("birds");
    let mode = input().read_char();
    let mut p = Point::default();
    let mut q = Pixel::default();
    let mut a = Animal::default();
    let mut d = Dog::default();
    let mut b = Bird::default();
    if mode == 'w' {
        p.x = 1;
        p.y = -2;
        q.class = PixelClass::Pixel;
        pixel_init(&mut q);
        a.class = AnimalClass::Animal;
        animal_init(&mut a);
        d.class = AnimalClass::Dog;
        animal_init(&mut d);
        d.tricks = 300;
        b.class = AnimalClass::Bird;
        animal_init(&mut b);
        b.legs = 2;
        b.span = 0.5;
        points.rewrite();
        pixels.rewrite();
        animals.rewrite();
        dogs.rewrite();
        birds.rewrite();
        points.write(&p);
        pixels.write(&q);
        animals.write(&a);
        dogs.write(&d);
        birds.write(&b);
    } else {
        points.reset();
        pixels.reset();
        animals.reset();
        dogs.reset();
        birds.reset();
        points.read(&mut p);
        pixels.read(&mut q);
        animals.read(&mut a);
        dogs.read(&mut d);
        birds.read(&mut b);
        write!(output(), "{}{:3} ", p.x, p.y);
        writeln!(output(), "{}{:2}{:2}{:3}", name(&q), q.x, q.y, q.color);
        hear(&a);
        hear(&d);
        hear(&b);
        writeln!(output(), "{}{}", d.tricks, fixed(b.span, 4, 1));
        let mut points2: File<PointLayout> = File::default();
        points2.assign("points2");
        let mut pixels2: File<Pixel> = File::default();
        pixels2.assign("pixels2");
        let mut animals2: File<AnimalLayout> = File::default();
        animals2.assign("animals2");
        let mut dogs2: File<DogLayout> = File::default();
        dogs2.assign("dogs2");
        let mut birds2: File<BirdLayout> = File::default();
        birds2.assign("birds2");
        points2.rewrite();
        pixels2.rewrite();
        animals2.rewrite();
        dogs2.rewrite();
        birds2.rewrite();
        points2.write(&p);
        pixels2.write(&q);
        animals2.write(&a);
        dogs2.write(&d);
        birds2.write(&b);
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| program(run))
}

// pasc2rs may overwrite this file until it is edited: 7e1aae0e76c924d31242074065b7805a
