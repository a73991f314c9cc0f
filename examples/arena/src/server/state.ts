import { Depot } from "@studless/depot";
import type { Profile, Settings } from "../shared/profile";
import { bootsPrice, COIN_VALUE, ROUND_SECONDS } from "../shared/rules";
import { EMPTY_VIEW, type Round, type Score, type Storage, type View } from "../shared/view";

interface Member extends Score {
  profile: Profile;
  storage: Storage;
}

interface State {
  round: Round;
  /** By user id. A player is a member once their profile has loaded. */
  members: ReadonlyMap<number, Member>;
}

function withMember(state: State, id: number, member: Member | undefined): State {
  const members = new Map([...state.members]);
  if (member) members.set(id, member);
  else members.delete(id);
  return { ...state, members };
}

function edit(state: State, id: number, changes: (member: Member) => Partial<Member>): State {
  const member = state.members.get(id);
  return member ? withMember(state, id, { ...member, ...changes(member) }) : state;
}

const mutator = {
  join: (state: State, id: number, name: string, profile: Profile) =>
    withMember(state, id, { name, score: 0, profile, storage: "saved" }),
  leave: (state: State, id: number) => withMember(state, id, undefined),
  setStorage: (state: State, id: number, storage: Storage) => edit(state, id, () => ({ storage })),
  configure: (state: State, id: number, settings: Settings) =>
    edit(state, id, ({ profile }) => ({ profile: { ...profile, settings } })),
  collect: (state: State, id: number) =>
    edit(state, id, ({ score, profile }) => ({
      score: score + 1,
      profile: { ...profile, coins: profile.coins + COIN_VALUE },
    })),
  buyBoots: (state: State, id: number) =>
    edit(state, id, ({ profile }) => {
      const coins = profile.coins - bootsPrice(profile.boots);
      return coins < 0 ? {} : { profile: { ...profile, coins, boots: profile.boots + 1 } };
    }),
  startRound: (state: State): State => ({
    round: { index: state.round.index + 1, isRunning: true, secondsLeft: ROUND_SECONDS },
    members: new Map([...state.members].map(([id, member]) => [id, { ...member, score: 0 }])),
  }),
  updateRound: (state: State, changes: Partial<Round>): State => ({
    ...state,
    round: { ...state.round, ...changes },
  }),
};

export type Arena = Depot<State, typeof mutator>;

export function createArena(): Arena {
  const initialState: State = { round: EMPTY_VIEW.round, members: new Map() };
  return new Depot({ initialState, mutator });
}

/** Everyone sees the round and the scores. A profile goes only to its owner. */
export function viewOf(player: Player, { round, members }: State): View {
  const own = members.get(player.UserId);
  const scores = [...members].map(([, { name, score }]) => ({ name, score }));
  scores.sort((a, b) => (a.score === b.score ? a.name < b.name : a.score > b.score));
  return { round, scores, storage: own?.storage ?? "loading", profile: own?.profile };
}
