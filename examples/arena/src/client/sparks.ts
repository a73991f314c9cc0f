import { Cache } from "@studless/cache";
import { palette } from "./palette";

const TweenService = game.GetService("TweenService");

const POOL_SIZE = 24;
const PER_BURST = 6;
const FLIGHT = new TweenInfo(0.5, Enum.EasingStyle.Quad);

function createSpark() {
  const spark = new Instance("Part");
  spark.Name = "Spark";
  spark.Shape = Enum.PartType.Ball;
  spark.Size = Vector3.one.mul(0.6);
  spark.Material = Enum.Material.Neon;
  spark.Color = palette.gold;
  spark.Anchored = true;
  spark.CanCollide = false;
  spark.CanTouch = false;
  return spark;
}

const sparks = new Cache(createSpark, POOL_SIZE).useResetMethod((spark) => {
  spark.Parent = undefined;
  spark.Transparency = 0;
});

/** Throws a ring of sparks. When all are in the air the ring is thinner, and none is made. */
export function burst(position: Vector3) {
  for (let index = 0; index < PER_BURST; index++) {
    const [spark, release] = sparks.reserveNext();
    if (!spark) return;
    const angle = (2 * math.pi * index) / PER_BURST;
    const away = new Vector3(math.cos(angle), 1, math.sin(angle)).mul(4);
    spark.Position = position;
    spark.Parent = game.Workspace;
    const tween = TweenService.Create(spark, FLIGHT, {
      Position: position.add(away),
      Transparency: 1,
    });
    tween.Completed.Once(() => release());
    tween.Play();
  }
}
