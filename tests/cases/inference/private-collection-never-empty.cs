using Refine;

namespace Cases.Inference.PrivateCollectionNeverEmpty;

[Verify]
public static class Colours
{
    private static readonly List<string> Palette = ["red", "green", "blue"];
    public static string Of(int id) => Palette[Math.Abs(id % Palette.Count)];
}

[Verify]
public sealed class Scopes
{
    private readonly Stack<string> _scopes = new();

    public Scopes() => _scopes.Push("global");

    public void Enter(string name) => _scopes.Push(name);
    public void Leave() { if (_scopes.Count > 1) _scopes.Pop(); }
    public string Current => _scopes.Peek();
}
