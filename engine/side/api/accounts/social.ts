// SocialService, for a game with no events and players who close every prompt at once.
import { accounts } from "../../../cloud/accounts/users";
import { stringArgument } from "../../../kernel/arguments";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { handlesOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { allPlayers } from "../../tree/roster";
import { readProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";
import { after } from "../../tree/work";
import { playerArgument, userIdOf } from "../cloud/arguments";
import { nothing, recorded } from "../cloud/recorded";
import { travel } from "../cloud/requests";
import { askAbout } from "./users";

/** A method that checks its first argument, and answers after a trip. */
function answering(check: (value: unknown, position: number) => unknown, answer: () => unknown) {
  return (_: Node, first: unknown): unknown => {
    check(first, 1);
    travel(accounts);
    return answer();
  };
}

function closing(event: string, ...details: defined[]) {
  return (service: Node, player: unknown): void => {
    playerArgument(player, 1);
    after(0, () => fireEvent(service, event, pack(player, ...details)));
  };
}

const noRsvp = answering(stringArgument, () => Enum.RsvpStatus.None);

function shareLink(service: Node, player: unknown): Enum.PromptLinkSharingResult {
  requireSide("server", "PromptLinkSharingAsync can only be called by the server");
  const node = playerArgument(player, 1);
  travel(accounts);
  if (!node.parent) return Enum.PromptLinkSharingResult.PlayerLeft;
  closing("ShareSheetClosed")(service, player);
  return Enum.PromptLinkSharingResult.Success;
}

export const behaviours: Record<string, Behaviour> = {
  ExperienceInviteOptions: {
    properties: startingAs({
      InviteMessageId: "",
      InviteUser: 0,
      LaunchData: "",
      PromptMessage: "",
    }),
  },
  SocialService: {
    methods: {
      CanSendCallInviteAsync: answering(playerArgument, () => false),
      CanSendGameInviteAsync: (_, player) =>
        askAbout("CanSendGameInviteAsync", userIdOf(playerArgument(player, 1)), () => true),
      GetEventRsvpStatusAsync: noRsvp,
      GetExperienceEventAsync: answering(stringArgument, nothing),
      GetUpcomingExperienceEventsAsync: answering(nothing, () => []),
      GetPartyAsync: answering(stringArgument, () => []),
      GetPlayersByPartyId: (_, value) => {
        const id = stringArgument(value, 1);
        return handlesOf(
          allPlayers().filter((each) => id !== "" && readProperty(each, "PartyId") === id),
        );
      },
      ...recorded({
        HideSelfView: nothing,
        ShowSelfView: nothing,
        PromptFeedbackSubmissionAsync: answering(nothing, nothing),
        PromptGameInvite: closing("GameInvitePromptClosed", []),
        PromptLinkSharing: shareLink,
        PromptLinkSharingAsync: shareLink,
        PromptPhoneBook: closing("PhoneBookPromptClosed"),
        PromptRsvpToEventAsync: noRsvp,
      }),
    },
  },
};
