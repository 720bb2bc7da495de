using Refine;

namespace Cases.Library.SplitRemoveEmpty;

[Verify]
public static class Texts
{
    public static string Initials(string name) => string.Concat(name.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(w => char.ToUpper(w[0])));

    public static void Print(string name)
    {
        foreach (string word in name.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            Console.Write(word[0]);
    }
}
