using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Titles;

/// <summary>How a title names an input, the surest first.</summary>
internal enum MatchKind
{
    Exact,
    OtherCase,

    /// <summary>Its symbol as it is printed: <c>Vu</c>, <c>f'm</c>, <c>γM</c>.</summary>
    Symbol,
    Description,

    /// <summary>Its symbol among other words.</summary>
    Worded,

    /// <summary>Its label, or the symbol that its rule gives it. It gives way to any other title for that input.</summary>
    Label,
}

/// <summary>An input that a title names, and the way of reading the title that does so.</summary>
internal sealed record TitleMatch(string Path, RuleType Type, MatchKind Kind, ColumnTitle Title)
{
    /// <summary>Whether it only casts doubt: the title is this input's symbol, but another input's or a step's name.</summary>
    public bool IsRival { get; init; }
}

/// <summary>Finds the inputs that a title names, by its words alone. Safe to share between threads.</summary>
internal sealed class InputMatcher(IReadOnlyList<Provision> provisions)
{
    private const int MostRemembered = 10_000;

    /// <summary>Beside a symbol, these make it a limit, a result, or the size of something that is not the wall.</summary>
    private static readonly HashSet<string> OtherMeanings =
    [
        .. (
            "adm admisible allowable allowed permitido permitida limite limit lim resistente resistance capacidad capacity "
            + "requerido requerida required req relacion ratio error diferencia difference delta anterior previous old "
            + "sin without no not losa slab viga beam columna column castillo vano opening ventana window puerta door "
            + "edificio building acumulado acumulada junta joint zapata footing"
        ).Split(' '),
    ];

    private readonly Dictionary<string, List<TitleMatch>> found = [];

    public List<RecordType> Types { get; } = [.. provisions.Select(provision => provision.Signature.AsRecord())];

    /// <summary>Of two provisions' inputs with one name, the one with no default counts.</summary>
    public List<KnownInput> Inputs { get; } =
    [
        .. provisions
            .SelectMany(provision => provision.Signature.Inputs)
            .GroupBy(input => input.Name)
            .Select(same => new KnownInput(same.FirstOrDefault(input => input.Default is null) ?? same.First())),
    ];

    public bool NamesAStep(string name) => provisions.Any(provision => provision.Result.Find(name) is not null);

    public InputName NameOf(string path) => InputPaths.NameOf(path, Types);

    /// <summary>Every input that it could name, the surest first.</summary>
    public List<TitleMatch> Matches(ColumnTitle title)
    {
        lock (found)
        {
            if (!found.TryGetValue(title.Text, out var matches))
            {
                matches = [.. MatchesWithBareUnit(title).Concat(MatchesOfName(title)).OrderBy(match => match.Kind)];
                if (found.Count < MostRemembered)
                {
                    found[title.Text] = matches;
                }
            }

            return matches;
        }
    }

    /// <summary>A unit with no brackets is taken for one only if it suits the input.</summary>
    private IEnumerable<TitleMatch> MatchesWithBareUnit(ColumnTitle title) =>
        from shorter in title.HasUnit ? [] : title.WithBareUnit()
        from match in MatchesOfName(shorter)
        where match.Type.Innermost is NumberType number && number.Unit.Dimension == shorter.Notes[^1].Unit!.Dimension
        select match with
        {
            Kind = match.Kind < MatchKind.Symbol ? MatchKind.Symbol : match.Kind,
        };

    private IEnumerable<TitleMatch> MatchesOfName(ColumnTitle title)
    {
        var matches = MatchesOfIdentifierOrDescription(title).ToList();
        var words = TitleWords.Meaning(TitleWords.Tokens(title.Name));
        var bySymbol = Inputs.FindAll(input => input.IsShownAs(title.Name));
        var shown = bySymbol.Count > 0 ? bySymbol : Inputs.FindAll(input => input.IsLabelled(words));
        TitleMatch As(MatchKind kind, KnownInput input) => new(input.Name, input.Input.Type, kind, title);

        if (matches is [])
        {
            return shown.Select(input => As(MatchKind.Label, input) with { IsRival = NamesAStep(title.Name) });
        }

        // A label tells apart two inputs that are described alike.
        var agreed = matches.FindAll(match => shown.Exists(input => input.Name == match.Path));

        // An identifier is doubted only if it is the symbol letter for letter: lap is not l_ap.
        var rivals = bySymbol.Where(input => matches[0].Kind != MatchKind.Exact || input.ShownSymbols.Contains(title.Name));
        return agreed.Count > 0
            ? agreed
            : matches.Concat(rivals.Select(input => As(matches[0].Kind, input) with { IsRival = true }));
    }

    private IEnumerable<TitleMatch> MatchesOfIdentifierOrDescription(ColumnTitle title)
    {
        var name = title.Name;
        if (InputPaths.Follow(name, Types) is var (path, type) && (path == name || !NamesAStep(name)))
        {
            return [new(path, type, Paths.Join(Paths.Split(name)) == path ? MatchKind.Exact : MatchKind.OtherCase, title)];
        }

        if (NamesAStep(name) || !title.Text.Any(char.IsLetter))
        {
            return [];
        }

        var tokens = TitleWords.Tokens(name);
        var words = TitleWords.Meaning(tokens);
        IEnumerable<TitleMatch>? As(MatchKind kind, Predicate<KnownInput> fits) =>
            Inputs.FindAll(fits) is [_, ..] inputs
                ? inputs.Select(input => new TitleMatch(input.Name, input.Input.Type, kind, title))
                : null;

        // A formula such as H/t, or a path that leads nowhere, gives none of the inputs in it.
        var isPlain = !name.Any("/+=^<>×·[".Contains);
        return As(MatchKind.Symbol, input => input.HasSymbol(name, StringComparison.Ordinal))
            ?? As(MatchKind.Symbol, input => input.HasSymbol(name, StringComparison.OrdinalIgnoreCase))
            ?? As(MatchKind.Description, input => input.IsDescribedBy(words))
            ?? As(MatchKind.Worded, input => isPlain && IsAmongWords(input, tokens, title))
            ?? [];
    }

    private bool IsAmongWords(KnownInput input, List<string> tokens, ColumnTitle title)
    {
        // In "Peso (t)" the bracket is a unit, unless the title has another.
        var inBrackets = title.Notes.Where(note => note.Unit is null || title.Notes.Count(each => each.Unit is not null) > 1);
        var candidates = tokens.Concat(inBrackets.Select(note => note.Text)).ToList();
        var symbol = candidates.Find(token => input.HasSymbol(token, StringComparison.Ordinal))
            ?? candidates.Find(token => input.HasSymbol(token, StringComparison.OrdinalIgnoreCase));
        if (symbol is null)
        {
            return false;
        }

        var otherTokens = tokens.FindAll(token => token != symbol);
        var others = TitleWords.Meaning(otherTokens);

        // One letter in the other case, as in "Altura h", needs the description to bear it out.
        var isSure = input.Symbol.Length > 1 || symbol == input.Symbol || (others.Count > 0 && others.All(input.Mentions));
        return isSure
            && !others.Any(word => OtherMeanings.Contains(word) && !input.Mentions(word))
            && !otherTokens.Exists(token =>
                token.Contains('_') || Inputs.Exists(other => other.Name == token && token.Length == 1)
            )
            && !Inputs.Exists(other => other != input && other.IsDescribedBy(others));
    }
}
