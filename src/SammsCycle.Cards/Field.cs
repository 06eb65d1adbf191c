namespace SammsCycle.Cards;

internal delegate bool FieldParser<T>(ReadOnlySpan<char> columns, out T value);

/// <summary>Some columns of a card: their name, what they may hold, and the violation if they do not.</summary>
internal abstract partial record Field(string Name, int First, int Last)
{
    /// <summary>What the field is called in messages.</summary>
    public string Caption { get; init; } = Name.Replace('_', ' ');

    /// <summary>What the columns may hold, worded to follow "is not".</summary>
    public required string Expected { get; init; }

    /// <summary>The violation for a bad entry. Without one, the layout's applies.</summary>
    public ReasonCode? Reason { get; init; }

    public bool IsOptional { get; init; }

    public bool IsNumber { get; init; }

    /// <summary>The field tells its layout from the others of the same DIC.</summary>
    public bool Selects { get; init; }

    /// <summary>In a spreadsheet, the sender's own name for the thing may stand in for its code.</summary>
    public bool TakesAlias { get; init; }

    /// <summary>A second heading under which it may be typed.</summary>
    public string? OtherName { get; init; }

    /// <summary>Turns what a person types in a spreadsheet cell into the card's columns: 90 into 090.</summary>
    public Func<string, string> FromTyped { get; init; } = typed => typed;

    /// <summary>The reverse of <see cref="FromTyped"/>.</summary>
    public Func<string, string> ToTyped { get; init; } = columns => columns;

    public int Width => Last - First + 1;

    public string Columns => First == Last ? $"{First}" : $"{First}-{Last}";

    public string Place => $"{Fault.Place(First, Last)}, {Caption}";

    public abstract bool Accepts(Card card);

    /// <summary>The field as a person would type it.</summary>
    public string Display(Card card) => card.Has(this) && Accepts(card) ? ToTyped(card.Text(this)) : card.Text(this);

    public string Complaint(Card card)
    {
        var remedy = IsOptional ? "; correct it, or leave it blank" : "";
        return card.Has(this)
            ? $"\"{card.Columns(First, Last)}\" is not {Expected}{remedy}"
            : $"is blank; enter {Expected}";
    }
}

/// <summary>A field that holds a <typeparamref name="T"/>.</summary>
internal sealed record Field<T>(string Name, int First, int Last, FieldParser<T> Parse, Func<T, string> Format)
    : Field(Name, First, Last)
{
    public override bool Accepts(Card card) => card.TryGet(this, out _);

    public Field<T> Else(ReasonCode reason) => this with { Reason = reason };

    public Field<T> Called(string caption) => this with { Caption = caption };

    public Field<T> Selecting() => this with { Selects = true };

    /// <summary>The same kind of field under another name and at other columns.</summary>
    public Field<T> At(string name, int first) =>
        this with { Name = name, Caption = name.Replace('_', ' '), First = first, Last = first + Width - 1 };

    /// <summary>Narrows what the field accepts.</summary>
    public Field<T> Where(Func<T, bool> allowed, string expected)
    {
        var parse = Parse;
        return this with
        {
            Expected = expected,
            Parse = (ReadOnlySpan<char> text, out T value) => parse(text, out value) && allowed(value),
        };
    }

    /// <summary>The same columns, read as another type.</summary>
    public Field<TOther> As<TOther>(Func<T, TOther> read, Func<TOther, T> write)
    {
        return Converted<TOther>(ParseOther, value => Format(write(value)));

        bool ParseOther(ReadOnlySpan<char> text, out TOther other)
        {
            var parsed = Parse(text, out var value);
            other = parsed ? read(value) : default!;
            return parsed;
        }
    }

    /// <summary>The same columns, where blanks read as the default of <typeparamref name="TOther"/>.</summary>
    public Field<TOther?> OrBlank<TOther>(Func<T, TOther> read, Func<TOther, T> write)
    {
        var filled = As(read, write);
        return Converted<TOther?>(ParseOrBlank, value => value is null ? "" : filled.Format(value)) with
        {
            IsOptional = true,
        };

        bool ParseOrBlank(ReadOnlySpan<char> text, out TOther? value)
        {
            value = default;
            return !text.ContainsAnyExcept(' ') || filled.Parse(text, out value);
        }
    }

    private Field<TOther> Converted<TOther>(FieldParser<TOther> parse, Func<TOther, string> format) =>
        new(Name, First, Last, parse, format)
        {
            Caption = Caption,
            Expected = Expected,
            Reason = Reason,
            IsOptional = IsOptional,
            IsNumber = IsNumber,
            Selects = Selects,
            TakesAlias = TakesAlias,
            FromTyped = FromTyped,
            ToTyped = ToTyped,
        };
}
