// Reads the word after an option; an option given last has none.
using Refine;

namespace Cases.Field.OptionNeedsValue;

[Verify]
public static class Broken
{
    public static string Output(string[] args)
    {
        string output = "a.out";
        for (int i = 0; i < args.Length; i++)
            switch (args[i])
            {
                case "-o": output = args[++i]; break; //~ REF003
                case "--": return output;
            }
        return output;
    }
}

[Verify]
public static class Mended
{
    public static string Output(string[] args)
    {
        string output = "a.out";
        for (int i = 0; i < args.Length; i++)
            switch (args[i])
            {
                case "-o" when i + 1 < args.Length: output = args[++i]; break;
                case var word when word.StartsWith("--out="): output = word.Split('=', 2)[^1]; break;
                case "--": return output;
            }
        return output;
    }

    public static string? After(string[] args, string option)
    {
        int at = Array.IndexOf(args, option);
        return at >= 0 && at < args.Length - 1 ? args[at + 1] : null;
    }
}
