"""How often an order made from four fifths of the games names the winners of the other fifth.

    python3 bench/peers/rank_folds.py DATA [--shuffles N] [--only TEXT]

Compares `arcbreak rank` with a plain Bradley-Terry fit that shares no code with it.
"""
import argparse
import csv
import json
import random
import subprocess
from collections import defaultdict
from pathlib import Path

Game = tuple[str, str, float]  # The two sides, and the first one's share of the win.
FOLDS = 5
IMAGINARY_WINS = 0.05  # Just enough to keep an unbeaten side finite.
SIDES = {
    "evalica-food": ("left", "right"),
    "international-results": ("home_team", "away_team"),
    "international-shootouts": ("home_team", "away_team"),
    "llmfao-crowd-comparisons": ("left", "right"),
    "llmfao-gpt4-comparisons": ("left", "right"),
    "nfl-games": ("team1", "team2"),
}


def read(path: Path, first: str, second: str) -> list[Game]:
    def share(row: dict[str, str]) -> float:
        if "winner" in row:
            return 0.5 if row["winner"] == "tie" else float(row["winner"] in ("left", row[first]))
        own, theirs = (int(row[column]) for column in row if "score" in column)
        return 0.5 if own == theirs else float(own > theirs)

    with path.open(encoding="utf-8") as file:
        return [(row[first], row[second], share(row)) for row in csv.DictReader(file)]


def plain_fit(games: list[Game]) -> dict[str, float]:
    won: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for one, other, share in games:
        won[one][other] += share
        won[other][one] += 1 - share
    odds = dict.fromkeys(won, 1.0)
    for _ in range(500):
        for item, own in odds.items():
            up = down = IMAGINARY_WINS / (own + 1)
            for other, wins in won[item].items():
                up += wins * odds[other] / (own + odds[other])
                down += won[other][item] / (own + odds[other])
            odds[item] = up / down
    return odds


def ranked(command: str, games: list[Game], *flags: str) -> dict[str, float]:
    rows = "".join(f"{one}\t{other}\t{2 * share:.0f}\t1\n" for one, other, share in games)
    result = subprocess.run(
        [command, "rank", "-", "--json", "--resamples", "0", *flags],
        input="home\taway\thome_score\taway_score\n" + rows,
        capture_output=True, check=True, encoding="utf-8")
    return {name: -place for place, name in enumerate(json.loads(result.stdout)["order"])}


def hits(merit: dict[str, float], games: list[Game]) -> list[float]:
    """Draws are passed over, and a side that was never seen makes a toss-up."""
    return [
        float((merit[one] > merit[other]) == (share == 1)) if one in merit and other in merit else 0.5
        for one, other, share in games if share != 0.5]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--shuffles", type=int, default=1)
    parser.add_argument("--only", default="")
    parser.add_argument("--arcbreak", default=str(Path(__file__).parents[2] / "arcbreak"))
    args = parser.parse_args()
    print("| file | games | default | plain fit | `--by upsets` |\n|---|--:|--:|--:|--:|")
    for name in (name for name in SIDES if args.only in name):
        games = read(args.data / "matches" / f"{name}.csv", *SIDES[name])
        scores: list[list[float]] = [[], [], []]
        for seed in range(args.shuffles):
            random.Random(seed).shuffle(games)
            for fold in range(FOLDS):
                seen = [game for i, game in enumerate(games) if i % FOLDS != fold]
                orders = ranked(args.arcbreak, seen), plain_fit(seen), ranked(args.arcbreak, seen, "--by", "upsets")
                for score, merit in zip(scores, orders):
                    score += hits(merit, games[fold::FOLDS])
        shares = " | ".join(f"{sum(score) / len(score):.1%}" for score in scores)
        print(f"| {name} | {len(games):,} | {shares} |", flush=True)


if __name__ == "__main__":
    main()
