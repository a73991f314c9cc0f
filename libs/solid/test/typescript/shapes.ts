// The members are not exported, so a file that narrows a `Shape` cannot name them.
interface Circle {
  kind: "circle";
  radius: number;
}

interface Word {
  kind: "word";
  text: string;
}

export type Shape = Circle | Word;
