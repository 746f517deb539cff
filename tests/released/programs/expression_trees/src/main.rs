//! Reads prefix formulas in x, differentiates, simplifies and evaluates them.
#![forbid(unsafe_code)]

use pascal_rt::prelude::*;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Kind {
    #[default]
    Number,
    Variable,
    Negation,
    Sum,
    Product,
}
ordinal!(Kind, [Number, Variable, Negation, Sum, Product]);

type Tree = Ptr<Node>;

#[derive(Clone, Copy, Default)]
struct Node {
    tag: Kind,
    /// there is only x
    variant: Overlay<16>,
}

impl Node {
    fn amount(&self) -> Int {
        self.variant.get(0, 8)
    }

    #[track_caller]
    fn set_amount(&mut self, value: impl pascal_rt::Integer) {
        self.variant.set(0, 8, ord(value));
    }

    fn operand(&self) -> Tree {
        self.variant.get(0, 8)
    }

    fn set_operand(&mut self, value: Tree) {
        self.variant.set(0, 8, value);
    }

    fn left(&self) -> Tree {
        self.variant.get(0, 8)
    }

    fn set_left(&mut self, value: Tree) {
        self.variant.set(0, 8, value);
    }

    fn right(&self) -> Tree {
        self.variant.get(8, 8)
    }

    fn set_right(&mut self, value: Tree) {
        self.variant.set(8, 8, value);
    }
}

#[derive(Default)]
struct Derive {
    input: Text,
    output: Text,
    x: Int,
    nodes: Heap<Node>,
}

impl Derive {
    fn new() -> Self {
        Self {
            input: Text::stdin(),
            output: Text::stdout(),
            ..Default::default()
        }
    }

    fn constant(&mut self, n: Int) -> Tree {
        let t = self.nodes.alloc();
        self.nodes[t].tag = Kind::Number;
        self.nodes[t].set_amount(n);
        t
    }

    fn is(&self, t: Tree, n: Int) -> bool {
        if self.nodes[t].tag == Kind::Number {
            self.nodes[t].amount() == n
        } else {
            false
        }
    }

    /// Builds L + R or L * R, folding what it can.
    fn join(&mut self, op: Kind, l: Tree, r: Tree) -> Tree {
        let neutral: Subrange<u8, 0, 1> = narrow(ord(op == Kind::Product));
        let t;
        if self.nodes[l].tag == Kind::Number && self.nodes[r].tag == Kind::Number {
            if op == Kind::Sum {
                t = self.constant(self.nodes[l].amount() + self.nodes[r].amount());
            } else {
                t = self.constant(self.nodes[l].amount() * self.nodes[r].amount());
            }
        } else if self.is(l, Int::from(neutral)) {
            t = r;
        } else if self.is(r, Int::from(neutral)) {
            t = l;
        } else if op == Kind::Product && (self.is(l, int(0)) || self.is(r, int(0))) {
            t = self.constant(int(0));
        } else {
            t = self.nodes.alloc();
            let node = &mut self.nodes[t];
            node.tag = op;
            node.set_left(l);
            node.set_right(r);
        }
        t
    }

    fn negate(&mut self, a: Tree) -> Tree {
        if self.nodes[a].tag == Kind::Negation {
            self.nodes[a].operand()
        } else {
            let t = self.nodes.alloc();
            self.nodes[t].tag = Kind::Negation;
            self.nodes[t].set_operand(a);
            t
        }
    }

    fn parse(&mut self) -> Tree {
        let mut ch;
        loop {
            ch = self.input.read_char();
            if ch != ' ' {
                break;
            }
        }
        match ch {
            '0'..='9' => self.constant(ord(ch) - ord('0')),
            'x' => {
                let t = self.nodes.alloc();
                self.nodes[t].tag = Kind::Variable;
                t
            }
            '-' => {
                let parse = self.parse();
                self.negate(parse)
            }
            '+' => {
                let first = self.parse();
                let parse = self.parse();
                self.join(Kind::Sum, first, parse)
            }
            '*' => {
                let first = self.parse();
                let parse = self.parse();
                self.join(Kind::Product, first, parse)
            }
            other => no_case(other),
        }
    }

    fn derivative(&mut self, t: Tree) -> Tree {
        match self.nodes[t].tag {
            Kind::Number => self.constant(int(0)),
            Kind::Variable => self.constant(int(1)),
            Kind::Negation => {
                let derivative = self.derivative(self.nodes[t].operand());
                self.negate(derivative)
            }
            Kind::Sum => {
                let derivative = self.derivative(self.nodes[t].left());
                let derivative2 = self.derivative(self.nodes[t].right());
                self.join(Kind::Sum, derivative, derivative2)
            }
            Kind::Product => {
                // the product rule
                let derivative = self.derivative(self.nodes[t].left());
                let join = self.join(Kind::Product, derivative, self.nodes[t].right());
                let left = self.nodes[t].left();
                let derivative = self.derivative(self.nodes[t].right());
                let join2 = self.join(Kind::Product, left, derivative);
                self.join(Kind::Sum, join, join2)
            }
        }
    }

    fn evaluate(&self, t: Tree) -> Int {
        match self.nodes[t].tag {
            Kind::Number => self.nodes[t].amount(),
            Kind::Variable => self.x,
            Kind::Negation => -self.evaluate(self.nodes[t].operand()),
            Kind::Sum => self.evaluate(self.nodes[t].left()) + self.evaluate(self.nodes[t].right()),
            Kind::Product => {
                self.evaluate(self.nodes[t].left()) * self.evaluate(self.nodes[t].right())
            }
        }
    }

    fn show(&mut self, t: Tree) {
        if matches!(self.nodes[t].tag, Kind::Sum | Kind::Product) {
            write!(self.output, "(");
            self.show(self.nodes[t].left());
            if self.nodes[t].tag == Kind::Sum {
                write!(self.output, " + ");
            } else {
                write!(self.output, " * ");
            }
            self.show(self.nodes[t].right());
            write!(self.output, ")");
        } else if self.nodes[t].tag == Kind::Negation {
            write!(self.output, "-");
            self.show(self.nodes[t].operand());
        } else if self.nodes[t].tag == Kind::Number {
            write!(self.output, "{}", self.nodes[t].amount());
        } else {
            write!(self.output, "x");
        }
    }

    fn run(&mut self) {
        while !self.input.eof() {
            let formula = self.parse();
            self.input.readln();
            let slope = self.derivative(formula);
            write!(self.output, "f  = ");
            self.show(formula);
            writeln!(self.output);
            write!(self.output, "f' = ");
            self.show(slope);
            writeln!(self.output);
            for x in upto(-2, 2) {
                self.x = x;
                write!(
                    self.output,
                    "{:6}/{}",
                    self.evaluate(formula),
                    self.evaluate(slope),
                );
            }
            writeln!(self.output);
        }
    }
}

fn main() -> ExitCode {
    pascal_rt::main(|| Derive::new().run())
}
