using Refine;

namespace Cases.Inference.PrivateRecordRelation;

[Verify]
public sealed class Quiz
{
    private sealed record Question(string[] Choices, int Answer);

    private Question? _current;

    public void Ask(string[] choices, [IndexOf(nameof(choices))] int answer) => _current = new(choices, answer);

    public string Answer() => _current is { } q ? q.Choices[q.Answer] : "";
}
