using Refine;

namespace Cases.Inference.RandomNextForgetsCount;

[Verify]
public static class Lists
{
    public static T Pick<T>(Random random, [NonEmpty] IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static void Shuffle<T>(IList<T> items, Random random)
    {
        for (int i = items.Count - 1; i > 0; i--)
        {
            int j = random.Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
