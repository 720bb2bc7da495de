using Refine;

namespace Cases.Inference.PrivateListElements;

[Verify]
public sealed class Deck
{
    private readonly List<int> _cards = Enumerable.Range(0, 52).ToList();
    private static readonly string[] Suits = { "C", "D", "H", "S" };

    public string Draw()
    {
        if (_cards.Count == 0) return "";
        int card = _cards[^1];
        _cards.RemoveAt(_cards.Count - 1);
        return Suits[card / 13];
    }
}
